#include "core/edit/ProductEdits.h"

#include "core/edit/Renaming.h"

#include <algorithm>

namespace taktline {

std::vector<ProductId> nextProductIds(const Line& line, int count) {
    return unusedIds(line.products, 'P', count);
}

void renameProducts(Line& line, const std::map<int, ProductId>& ids) {
    const Renaming renaming(line.products, ids);
    for (Task& task : line.tasks)
        renaming.applyToKeys(task.times);
}

void removeProducts(Project& project, const std::set<int>& positions) {
    Line& line = project.line;
    std::set<ProductId> gone;
    for (auto position = positions.rbegin(); position != positions.rend(); ++position) {
        gone.insert(line.products[*position].id);
        line.products.erase(line.products.begin() + *position);
    }
    for (const Product& product : line.products)
        gone.erase(product.id);
    for (Task& task : line.tasks)
        if (std::erase_if(task.times, [&](const auto& entry) { return gone.contains(entry.first); }) > 0 &&
            task.times.empty() && !line.products.empty())
            task.time = Decimal();
    for (Study& study : project.studies)
        if (line.products.empty())
            study.productCap.reset();
}

void setProductTime(const Line& line, Task& task, const ProductId& product, std::optional<Decimal> time) {
    if (task.times.empty() && time == task.time)
        return;
    if (task.times.empty() && task.time != Decimal())
        for (const Product& each : line.products)
            task.times[each.id] = task.time;
    if (time)
        task.times[product] = *time;
    else if (task.times.erase(product) > 0 && task.times.empty())
        task.time = Decimal();
}

} // namespace taktline
