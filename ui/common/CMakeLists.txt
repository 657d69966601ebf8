target_sources(taktline-ui PRIVATE
    FileDialogs.cpp
    Icons.cpp
    Legend.cpp
    Messages.cpp
    NumberField.cpp
    Page.h
    Pictures.cpp
    Placeholder.cpp
    Text.cpp
    TextTable.cpp
    Theme.cpp
    Typing.cpp
    Waiting.cpp
    Widgets.cpp
    WindowLanguage.cpp
    Words.cpp
)
