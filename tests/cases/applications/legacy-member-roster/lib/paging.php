<?php
function paging_state(int $perPage): array
{
    $page = max(1, intval($_GET['page'] ?? 1));
    return [
        'page' => $page,
        'offset' => ($page - 1) * $perPage,
        'limit' => $perPage,
        'sort' => $_GET['sort'] ?? 'surname',
        'dir' => strtolower($_GET['dir'] ?? '') === 'desc' ? 'DESC' : 'ASC',
    ];
}

function paging_links(string $base, int $pages): string
{
    $links = [];
    for ($i = 1; $i <= $pages; $i++) {
        $links[] = sprintf('<a href="%s&amp;page=%d">%d</a>', $base, $i, $i);
    }
    return implode(' | ', $links);
}

function sort_column(string $wanted, array $allowed): string
{
    return in_array($wanted, $allowed, true) ? $wanted : $allowed[0];
}
