target_sources(taktline-ui PRIVATE
    Block.cpp
    CellDelegate.cpp
    CellText.cpp
    SheetModel.cpp
    SheetModelEdits.cpp
    SheetView.cpp
)
