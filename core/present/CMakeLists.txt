target_sources(taktline-core PRIVATE
    AdviceTable.cpp
    ChangeTables.cpp
    DetailTable.cpp
    Figures.cpp
    Lanes.cpp
    Language.cpp
    MachineTable.cpp
    Question.cpp
    SimulationTables.cpp
    StaffTables.cpp
    StationTable.cpp
    UpdateTable.cpp
)
