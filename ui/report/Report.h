#pragma once

#include "core/front/Advice.h"
#include "core/io/Export.h"
#include "core/model/Project.h"
#include "ui/document/SolvedStudy.h"
#include "ui/front/FrontScene.h"

class QPagedPaintDevice;
class QPrinter;
class QWidget;

namespace taktline::ui {

enum class Paper { A4, Letter };

/// That of the user's country.
Paper usualPaper();

struct ReportLayout {
    Paper paper = usualPaper();
    /// Empty for a code that follows the instructions.
    QString revision;
    bool hasSummary = true;
    bool hasDetails = true;
    bool hasInstructions = true;
    bool sharesPages = true;
};

/// What a report is made from. The answer must have a design.
struct ReportSubject {
    QString title;
    /// For its shown scenarios and own costs.
    const Project& project;
    const SolvedStudy& answer;
    bool outOfDate = false;
    /// Nothing for the first objectives.
    std::optional<FrontAxes> axes;
    io::PersonalData personalData = io::PersonalData::Included;
    /// For the answer's line, or null.
    std::shared_ptr<const AdviceReport> advice;
    ReportLayout layout;
};

/// The PDF for the meeting: a page for the manager, the front, the design, and work instructions.
/// Throws `io::WriteError`, and then an older file is intact. With a window, it is written on another thread.
void writeReport(const ReportSubject& subject, const QString& path, QWidget* window = nullptr);

/// Gives the device the size and the margins of a report.
void setUpPaper(QPagedPaintDevice& device, Paper paper);
/// The same pages on paper, or for a preview.
void paintReport(const ReportSubject& subject, QPrinter& printer);

/// The list of improvements alone, for when there is no design. Throws like `writeReport`.
void writeAdviceReport(const QString& title, const CheckedLine& line, const AdviceReport& advice,
                       const QString& path, QWidget* window);

/// Reports the first saved result of a project file that has a design, without a window. Throws `InputError`
/// and `io::WriteError`.
void reportProjectFile(const QString& projectPath, const QString& path,
                       io::PersonalData personalData = io::PersonalData::Included,
                       const ReportLayout& layout = {});

} // namespace taktline::ui
