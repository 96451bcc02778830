<?php
enum Direction: string
{
    case Up = 'ASC';
    case Down = 'DESC';
}

class Paging
{
    public int $page = 1;
    public int|string $anchor = 0;

    public function size($requested): int
    {
        return $requested;
    }
}

function ratio(?float $value)
{
    return $value;
}

$paging = new Paging();
$paging->page = $_GET['page'];
$paging->anchor = $_GET['anchor'];

echo '<p>' . $paging->page . ' ' . $paging->size($_GET['size']) . ' ' . ratio($_GET['zoom']) . '</p>';
echo '<p>' . Direction::from($_GET['direction'])->value . '</p>';
echo '<p>' . $paging->anchor . '</p>'; // expect: xss
