target_sources(taktline-ui PRIVATE
    AdvancedOptions.cpp
    BalancePage.cpp
    CopiesRow.cpp
    DesignPanel.cpp
    FrontPanel.cpp
    GoalRow.cpp
    MethodOptions.cpp
    ProductCapRow.cpp
    QuestionForm.cpp
    QuestionPanel.cpp
    StudyPicker.cpp
    TaktDialog.cpp
)
