#pragma once

#include <QCoreApplication>

class QDateTime;
class QWidget;

namespace taktline::ui {

struct Origin;

/// The questions that keep work from being lost. Escape always gives the answer that destroys nothing.
class Prompts {
    Q_DECLARE_TR_FUNCTIONS(Prompts)

public:
    enum class Unsaved { Save, Discard, Cancel };
    enum class Clash { Overwrite, SaveElsewhere, Cancel };
    enum class Recovery { Recover, Discard, Later };

    static Unsaved askAboutUnsaved(QWidget* window, const QString& title);
    static bool askToReload(QWidget* window, const QString& path, bool hasUnsavedWork);
    static Clash askAboutClash(QWidget* window, const QString& path);
    static Clash askAboutComments(QWidget* window, const QString& path);
    static Recovery askToRecover(QWidget* window, const Origin& origin, const QDateTime& time);
};

} // namespace taktline::ui
