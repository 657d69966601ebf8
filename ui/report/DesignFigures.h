#pragma once

#include "core/model/Evaluator.h"
#include "ui/report/Pages.h"
#include "ui/report/Report.h"
#include "ui/stations/Diagram.h"

namespace taktline::ui {

/// The chosen design of a report, and the charts that several of its parts show.
struct DesignFigures {
    explicit DesignFigures(const ReportSubject& reported);

    bool showsPeople() const { return study.staff && subject.personalData == io::PersonalData::Included; }
    void writeStationChart(Pages& pages, Objective quantity, bool byKind = false, double height = 330) const;
    /// Of the design or of some of its stations.
    void writeDiagram(Pages& pages, DiagramMaker maker, const Design& part, double height) const;

    const ReportSubject& subject;
    const CheckedLine& line;
    const Study& study;
    const FrontPoint& point;
    const Design& design;
    Evaluation evaluation;
};

} // namespace taktline::ui
