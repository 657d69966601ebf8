target_sources(taktline-core PRIVATE
    EquipmentEdits.cpp
    NamedDesigns.cpp
    Takt.cpp
    TaskEdits.cpp
)
