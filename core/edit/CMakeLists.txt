target_sources(taktline-core PRIVATE
    CurrentLine.cpp
    EquipmentEdits.cpp
    GraphLayout.cpp
    InstalledEquipment.cpp
    LinkEdits.cpp
    NamedDesigns.cpp
    Occupancy.cpp
    Pins.cpp
    ProductEdits.cpp
    Recovery.cpp
    StationEdits.cpp
    Takt.cpp
    TaskCopies.cpp
    TaskEdits.cpp
    TaskMoves.cpp
)
