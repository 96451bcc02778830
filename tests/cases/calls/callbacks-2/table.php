<?php
class Cells
{
    public static function raw($text)
    {
        return "<td>$text</td>";
    }

    public function escaped($text)
    {
        return '<td>' . htmlspecialchars($text) . '</td>';
    }
}

function each_cell(array $cells, callable $format): string
{
    $html = '';
    foreach ($cells as $cell) {
        $html .= $format($cell);
    }
    return $html;
}

$row = $_POST['row'];
echo each_cell($row, [new Cells(), 'escaped']);
echo call_user_func_array('Cells::raw', [$row[0]]); // expect: xss
echo array_reduce($row, fn($html, $cell) => $html . $cell, ''); // expect: xss
echo implode(',', array_map(intval(...), $row));

array_walk($row, function ($cell) {
    echo "<td>$cell</td>"; // expect: xss
});
