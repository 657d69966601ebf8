#pragma once

#include "ui/document/RecoveryCopy.h"

#include <QThreadPool>
#include <QTimer>

namespace taktline::ui {

class Document;
class DiskWatch;

/// Keeps a recovery copy, written on a worker, for as long as the document has unsaved work.
class Autosave : public QObject {
    Q_OBJECT

public:
    Autosave(const Document& document, const DiskWatch& disk, const QString& folder);
    /// Leaves the copy: only `discard`, a save or another project ends it.
    ~Autosave() override;

    /// Carries on with the copy that the document was just recovered from.
    void adopt(std::shared_ptr<RecoveryCopy> copy);
    /// The user has given up the unsaved work.
    void discard();

signals:
    /// Once, until a write has succeeded again.
    void failed(const QString& cause);

private:
    void schedule();
    void write();
    void finishWrite(const QString& error);

    const Document& m_document;
    const DiskWatch& m_disk;
    std::shared_ptr<RecoveryCopy> m_copy;
    bool m_written = false;
    bool m_writing = false;
    bool m_failing = false;
    QTimer m_delay;
    /// One thread, so that writes and removals keep their order.
    QThreadPool m_worker;
};

} // namespace taktline::ui
