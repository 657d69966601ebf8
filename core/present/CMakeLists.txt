target_sources(taktline-core PRIVATE
    ChangeTables.cpp
    Figures.cpp
    Language.cpp
    MachineTable.cpp
    Question.cpp
    StationTable.cpp
)
