#pragma once

#include <QWidget>

namespace taktline::ui {

class Document;

/// The run's time limit, threads, seed and method, folded away until they are asked for.
class AdvancedOptions : public QWidget {
    Q_OBJECT

public:
    explicit AdvancedOptions(Document& document);

private:
    static QWidget* makeForm(Document& document);
};

} // namespace taktline::ui
