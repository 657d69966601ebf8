#include "core/io/Convert.h"

#include "core/io/ProjectFile.h"
#include "core/io/benchmark/AlbWriter.h"
#include "core/io/sheets/LineSheets.h"
#include "core/io/text/Files.h"
#include "core/io/text/Text.h"
#include "core/model/Crew.h"
#include "core/model/MachineTime.h"
#include "core/model/Mix.h"

#include <algorithm>

namespace taktline::io {
namespace {

/// Each holds all that the next does.
enum class Format { Project, Workbook, Csv, Alb };

std::optional<Format> formatOf(const std::filesystem::path& path) {
    static const std::map<std::string, Format> formats{{".yaml", Format::Project},
                                                       {".yml", Format::Project},
                                                       {".xlsx", Format::Workbook},
                                                       {".csv", Format::Csv},
                                                       {".alb", Format::Alb}};
    const auto found = formats.find(extensionOf(path));
    return found == formats.end() ? std::nullopt : std::optional(found->second);
}

bool isNumberedInOrder(const CheckedLine& line) {
    for (int place = 0; place < line.taskCount(); ++place)
        if (line.task(line.order()[place]).id != std::to_string(place + 1))
            return false;
    return true;
}

bool hasOtherLimits(const Study& study) {
    Limits held;
    for (const Objective objective : {Objective::Stations, Objective::CycleTime})
        held[objective] = study.limits[objective];
    return study.limits != held;
}

/// The one whose takt and stations an `.alb` file gives.
Study albStudyOf(const Project& project) {
    return project.studies.empty() ? Study() : project.studies.front();
}

std::vector<std::string> partsLost(const Project& project, Format format) {
    const Line& line = project.line;
    std::vector<std::string> lost;
    const auto note = [&](Format from, bool present, const char* part) {
        if (format >= from && present)
            lost.emplace_back(part);
    };
    const auto anyTask = [&](auto test) { return std::ranges::any_of(line.tasks, test); };
    note(Format::Workbook, project.studies.size() > (format == Format::Alb ? 1 : 0), "studies");
    const Study study = albStudyOf(project);
    note(Format::Alb, !albImpliesObjectives(study), "objectives");
    note(Format::Alb, study.stationCount().has_value(), "exact number of stations");
    note(Format::Alb, hasOtherLimits(study), "other limits");
    note(Format::Alb, study.shape != Shape::Straight, "shape");
    note(Format::Alb, !albImpliesWork(study), "kind of work");
    note(Format::Alb, study.maxCopies > 1, "copies");
    note(Format::Workbook, !project.scenarios.empty() || project.costs.any(), "scenarios");
    note(Format::Workbook, !project.designs.empty() || !project.fronts.empty(), "saved designs");
    note(Format::Csv, line.rules != Rules(), "rules");
    note(Format::Csv, !line.staff.empty(), "staff");
    note(Format::Alb, anyTask([](const Task& task) { return !task.skill.empty(); }), "skills");
    note(Format::Csv, !line.equipment.empty(), format == Format::Csv ? "equipment costs" : "equipment");
    note(Format::Csv, !line.currentLine.empty(),
         format == Format::Csv ? "details of stations" : "current line");
    note(Format::Alb, format == Format::Alb && !isNumberedInOrder(CheckedLine(line)), "ids");
    note(Format::Alb, anyTask([](const Task& task) { return !task.name.empty(); }), "names");
    note(Format::Alb, anyTask([](const Task& task) { return task.area != Decimal(); }), "areas");
    note(Format::Alb, anyTask([](const Task& task) { return !task.position.empty(); }), "positions");
    note(Format::Alb, !line.products.empty(), "products");
    note(Format::Alb, !line.loads.empty(), "loads");
    note(Format::Alb, hasMachineTimes(line), "machine times");
    note(Format::Alb, walkingTimeOf(line) > Decimal(), "walking times");
    note(Format::Alb, hasSides(line) && !albHasSides(line, study), "sides");
    note(Format::Alb, hasJointTasks(line), "numbers of people");
    note(Format::Alb, hasCategories(line), "categories");
    note(Format::Alb, anyTask([](const Task& task) { return task.deviation.has_value(); }), "deviations");
    note(Format::Alb, anyTask([](const Task& task) { return !task.notes.empty() || !task.details.empty(); }),
         "notes and details");
    return lost;
}

} // namespace

bool canSaveAs(const std::filesystem::path& path) {
    return formatOf(path).has_value();
}

std::vector<std::string> saveAs(const Project& project, const std::filesystem::path& path) {
    const std::optional<Format> format = formatOf(path);
    if (!format)
        throw InputError("End the file's name in .yaml, .xlsx, .csv or .alb.", printable(toUtf8(path)));
    if (format == Format::Project)
        saveProject(project, path);
    else if (format == Format::Workbook)
        writeWorkbook(lineSheets(project.line), path);
    else if (format == Format::Csv)
        writeCsv(flatLineSheet(project.line), path);
    else
        ReplacementFile(path).commit(albText(CheckedLine(project.line), albStudyOf(project)));
    return partsLost(project, *format);
}

void saveTemplate(const std::filesystem::path& path) {
    if (formatOf(path) == Format::Workbook)
        writeWorkbook(templateSheets(), path);
    else if (formatOf(path) == Format::Csv)
        writeCsv(templateSheets().front(), path);
    else
        throw InputError("End the template's name in .xlsx or .csv.", printable(toUtf8(path)));
}

} // namespace taktline::io
