target_sources(taktline-ui PRIVATE
    AdviceDialog.cpp
    GoalChooser.cpp
    SimulationCharts.cpp
    SimulationDialog.cpp
    SimulationForm.cpp
    SimulationRace.cpp
)
