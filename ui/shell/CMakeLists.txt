target_sources(taktline-ui PRIVATE
    MainWindow.cpp
    Manual.cpp
    Menus.cpp
    NavigationBar.cpp
)
