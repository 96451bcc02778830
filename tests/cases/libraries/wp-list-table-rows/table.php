<?php
class Search_Table extends WP_List_Table
{
    public function column_words($item)
    {
        return $item['words']; // expect: xss
    }

    public function column_count($item)
    {
        return $item['count'];
    }
}

$table = new Search_Table();
$table->items = [['words' => $_GET['s'], 'count' => (int) $_GET['n']]];
$table->display();
