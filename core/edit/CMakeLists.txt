target_sources(taktline-core PRIVATE
    EquipmentEdits.cpp
    GraphLayout.cpp
    InstalledEquipment.cpp
    LinkEdits.cpp
    NamedDesigns.cpp
    Pins.cpp
    Recovery.cpp
    StationEdits.cpp
    Takt.cpp
    TaskCopies.cpp
    TaskEdits.cpp
    TaskMoves.cpp
)
