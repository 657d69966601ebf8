#include "ui/document/Autosave.h"

#include "ui/document/DiskWatch.h"
#include "ui/document/Document.h"
#include "ui/document/Snapshot.h"

namespace taktline::ui {

Autosave::Autosave(const Document& document, const DiskWatch& disk, const QString& folder)
    : m_document(document), m_disk(disk), m_copy(std::make_shared<RecoveryCopy>(folder)) {
    m_worker.setMaxThreadCount(1);
    m_delay.setInterval(1000);
    m_delay.setSingleShot(true);
    connect(&m_delay, &QTimer::timeout, this, &Autosave::write);
    connect(&document, &Document::fileStateChanged, this, &Autosave::schedule);
}

Autosave::~Autosave() {
    m_worker.waitForDone();
}

void Autosave::adopt(std::shared_ptr<RecoveryCopy> copy) {
    discard();
    m_copy = std::move(copy);
    m_written = true;
}

void Autosave::discard() {
    m_delay.stop();
    if (std::exchange(m_written, false))
        m_worker.start([copy = m_copy] { copy->remove(); });
}

void Autosave::schedule() {
    if (!m_document.isModified())
        discard();
    else if (!m_delay.isActive()) // Restarting it would put the copy off for as long as the user types.
        m_delay.start();
}

void Autosave::write() {
    if (m_writing) {
        m_delay.start();
        return;
    }
    m_writing = true;
    m_written = true;
    m_worker.start([this, copy = m_copy, snapshot = m_document.snapshot(),
                    origin = Origin{m_document.title(), m_document.path(), m_disk.stamp()}] {
        QString error;
        try {
            copy->write(snapshot.whole(), origin);
        } catch (const std::exception& failure) {
            error = QString::fromUtf8(failure.what());
        }
        QMetaObject::invokeMethod(
            this, [this, error] { finishWrite(error); }, Qt::QueuedConnection);
    });
}

void Autosave::finishWrite(const QString& error) {
    m_writing = false;
    if (!std::exchange(m_failing, !error.isEmpty()) && m_failing)
        emit failed(error);
}

} // namespace taktline::ui
