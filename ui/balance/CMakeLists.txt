target_sources(taktline-ui PRIVATE
    AdvancedOptions.cpp
    BalancePage.cpp
    DesignPanel.cpp
    FrontPanel.cpp
    GoalRow.cpp
    QuestionForm.cpp
    QuestionPanel.cpp
    StudyPicker.cpp
    TaktDialog.cpp
    Verdict.cpp
)
