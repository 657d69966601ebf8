#include <core/io/ProjectFile.h>
#include <core/run/Solve.h>

#include <iostream>

int main(int argc, char** argv) {
    using namespace taktline;
    try {
        const CheckedLine line(io::loadProject(argc > 1 ? argv[1] : "line.yaml").project.line);
        const Study study{.minimize = {Objective::Stations, Objective::CycleTime}};
        const Result result = solve(line, study, {.timeLimit = std::chrono::seconds(5)});
        for (const FrontPoint& point : result.front) {
            std::cout << point.values.stations << " stations, cycle time "
                      << point.values.cycleTime.toString();
            std::cout << (point.proven ? ", proven\n" : "\n");
        }
    } catch (const InputError& error) {
        std::cerr << error.what() << '\n';
        return 2;
    }
}
