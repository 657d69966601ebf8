#include "app/cli/StaffOptions.h"

#include "app/cli/Flags.h"
#include "core/edit/StaffEdits.h"
#include "core/io/table/Letters.h"
#include "core/io/table/StaffImport.h"
#include "core/io/table/TableFile.h"
#include "core/io/text/Files.h"
#include "core/io/text/Text.h"
#include "core/model/Statement.h"
#include "core/model/Validation.h"
#include "core/model/Wording.h"

namespace taktline::cli {
namespace {

[[noreturn]] void refuseValue(const char* flag, const std::string& expected, std::string_view found) {
    throw InputError(filled("Expected %1, but found %2.", {expected, io::excerpt(found)}).text, flag);
}

std::map<std::string, Decimal> pacesOf(const std::string& list) {
    std::map<std::string, Decimal> paces;
    for (const std::string_view entry : io::split(list, ',')) {
        const std::size_t sign = entry.rfind('=');
        if (sign == std::string_view::npos)
            refuseValue("--staff-levels", "LEVEL=FACTOR, such as 1=0.6,2=0.8", entry);
        const Decimal pace = amountOf("--staff-levels", std::string(io::trimmed(entry.substr(sign + 1))));
        if (pace != Decimal() && (pace < slowestPace || pace > fastestPace))
            refuseValue("--staff-levels", "a factor, such as 0.85 for 85 %", entry);
        paces[io::folded(io::trimmed(entry.substr(0, sign)))] = pace;
    }
    return paces;
}

io::StaffOptions staffOptionsOf(const Arguments& arguments) {
    io::StaffOptions options{.sheet = arguments.staffSheet};
    if (arguments.peopleIn && arguments.peopleIn != "rows" && arguments.peopleIn != "columns")
        refuseValue("--people-in", "rows or columns", *arguments.peopleIn);
    if (arguments.peopleIn)
        options.peopleInRows = arguments.peopleIn == "rows";
    for (const io::StaffValues values : io::allStaffValues)
        if (arguments.staffValues == keyOf(values))
            options.values = values;
    if (arguments.staffValues && !options.values)
        refuseValue("--staff-values", "percent, factors, times, ticks or levels", *arguments.staffValues);
    if (arguments.staffLevels)
        options.paceOfLevel = pacesOf(*arguments.staffLevels);
    return options;
}

void readStaffTable(const Arguments& arguments, io::LoadedProject& loaded) {
    const io::Grid grid = io::readMatrixGrid(io::readFile(io::pathFromUtf8(*arguments.staffTable)),
                                             io::printable(*arguments.staffTable));
    io::StaffImport table = io::importStaff(grid, loaded.project.line, staffOptionsOf(arguments));
    for (const io::Finding& finding : table.findings)
        loaded.diagnostics.push_back({finding.severity,
                                      finding.message + (finding.flags.empty() ? "" : ' ' + finding.flags),
                                      {},
                                      finding.place});
    throwOnErrors(loaded.diagnostics);
    replaceStaff(loaded.project, std::move(table.people));
    throwOnErrors(validate(loaded.project.line));
}

void markAbsent(std::vector<Person>& staff, const std::string& who) {
    auto person = std::ranges::find(staff, who, &Person::id);
    if (person == staff.end() && std::ranges::count(staff, who, &Person::name) == 1)
        person = std::ranges::find(staff, who, &Person::name);
    if (person != staff.end()) {
        person->absent = true;
        return;
    }
    std::vector<std::string> ids(staff.size());
    std::ranges::transform(staff, ids.begin(), [](const Person& each) { return io::printable(each.id); });
    throw InputError(filled(staff.empty()
                                ? "The line lists no staff, so %1 cannot be absent. Add --staff-table FILE."
                                : "Nobody of the staff has the id %1. The ids are %2.",
                            {io::excerpt(who), listed(ids)})
                         .text,
                     "--absent");
}

} // namespace

void applyStaffOptions(const Arguments& arguments, io::LoadedProject& loaded) {
    if (arguments.staffTable)
        readStaffTable(arguments, loaded);
    else if (arguments.staffSheet || arguments.peopleIn || arguments.staffValues || arguments.staffLevels)
        throw InputError(
            "An option says how to read a skill matrix, but none is given. Add --staff-table FILE.");
    std::vector<Person>& staff = loaded.project.line.staff;
    for (const std::string& list : arguments.absent) {
        // A name may hold a comma itself.
        if (std::ranges::count(staff, list, &Person::id) + std::ranges::count(staff, list, &Person::name) > 0)
            markAbsent(staff, list);
        else
            for (const std::string_view who : io::split(list, ','))
                markAbsent(staff, std::string(io::trimmed(who)));
    }
}

} // namespace taktline::cli
