target_sources(taktline-core PRIVATE
    EquipmentEdits.cpp
    GraphLayout.cpp
    LinkEdits.cpp
    NamedDesigns.cpp
    Takt.cpp
    TaskCopies.cpp
    TaskEdits.cpp
)
