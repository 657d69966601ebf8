target_sources(taktline-ui PRIVATE
    DeleteTasks.cpp
)
