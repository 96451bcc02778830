<?php
class Db
{
    public $link;
    public $prefix;

    function query($sql) { return mysqli_query($this->link, str_replace('  ', ' ', $sql)); }
    function next($result) { return mysqli_fetch_assoc($result); }

    function select($table, $fields = '*', $where = '')
    {
        $sql = "SELECT $fields FROM " . $this->prefix . $table;
        if ($where != '') $sql .= " WHERE $where";
        return $this->query($sql);
    }

    function insert($table, $row)
    {
        $values = [];
        foreach ($row as $column => $value) $values[$column] = "'" . addslashes($value) . "'";
        $this->query("INSERT INTO {$this->prefix}{$table} (`" . implode('`,`', array_keys($values)) . '`) VALUES (' . implode(',', $values) . ')');
    }

    function update_safely($table, $row)
    {
        $set = $comma = '';
        foreach ($row as $column => $value) {
            $set .= $comma . "`$column` = '" . htmlspecialchars($value, ENT_QUOTES) . "'";
            $comma = ', ';
        }
        $this->query("UPDATE {$this->prefix}$table SET $set");
    }
}
