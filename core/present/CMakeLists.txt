target_sources(taktline-core PRIVATE
    ChangeTables.cpp
    DetailTable.cpp
    Figures.cpp
    Lanes.cpp
    Language.cpp
    MachineTable.cpp
    Question.cpp
    StaffTables.cpp
    StationTable.cpp
    UpdateTable.cpp
)
