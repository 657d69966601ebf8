target_sources(taktline-ui PRIVATE
    ChoiceWords.cpp
    CostsDialog.cpp
    GuideDialog.cpp
    ImportanceEditor.cpp
    Judgement.cpp
    RangeRow.cpp
    RegionFinder.cpp
    ScenarioEditor.cpp
    ScenarioPanel.cpp
)
