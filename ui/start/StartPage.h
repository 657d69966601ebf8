#pragma once

#include "ui/common/Page.h"

class QLayout;
class QVBoxLayout;

namespace taktline::ui {

class ProjectFiles;

/// The ways into a project: a new line, a file, a recent file, an example.
class StartPage : public Page {
    Q_OBJECT

public:
    explicit StartPage(ProjectFiles& files);

private:
    QLayout* makeOpenRow();
    QLayout* makeExamples();
    QLayout* makeRecent();
    void fillRecent();

    ProjectFiles& m_files;
    QVBoxLayout* m_recent = nullptr;
};

} // namespace taktline::ui
