target_sources(taktline-ui PRIVATE
    MainWindow.cpp
    Menus.cpp
    NavigationBar.cpp
    Page.h
)
