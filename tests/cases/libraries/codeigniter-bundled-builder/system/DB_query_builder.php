<?php
class CI_DB_query_builder {
    private $conditions = '';
    public function where($column, $value) { $this->conditions .= "$column = $value"; return $this; }
    public function get($table) { return mysqli_query($this->link, "SELECT * FROM $table WHERE $this->conditions"); }
}
