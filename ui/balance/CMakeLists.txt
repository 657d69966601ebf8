target_sources(taktline-ui PRIVATE
    AbsenceDialog.cpp
    AdvancedOptions.cpp
    BalancePage.cpp
    CopiesRow.cpp
    CoverDialog.cpp
    DesignPanel.cpp
    FrontPanel.cpp
    GoalRow.cpp
    MethodOptions.cpp
    ProductCapRow.cpp
    QuestionForm.cpp
    QuestionPanel.cpp
    StaffRow.cpp
    StudyPicker.cpp
    TaktDialog.cpp
)
