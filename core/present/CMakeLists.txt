target_sources(taktline-core PRIVATE
    ChangeTables.cpp
    Figures.cpp
    Lanes.cpp
    Language.cpp
    MachineTable.cpp
    Question.cpp
    StationTable.cpp
)
