target_sources(taktline-ui PRIVATE
    Examples.cpp
    StartPage.cpp
    Tile.cpp
)
