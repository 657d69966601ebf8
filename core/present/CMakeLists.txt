target_sources(taktline-core PRIVATE
    AdviceTable.cpp
    Briefing.cpp
    ChangeTables.cpp
    DetailTable.cpp
    Figures.cpp
    Instructions.cpp
    Lanes.cpp
    Language.cpp
    MachineTable.cpp
    Question.cpp
    RegionWords.cpp
    RuleSteps.cpp
    SimulationTables.cpp
    StaffTables.cpp
    StationTable.cpp
    UpdateTable.cpp
)
