<?php
final class Criteria
{
    public function __construct(public string $text = '', public int $limit = 10, public string $table = 'songs')
    {
    }
}

final class Search
{
    public function __construct(private PDO $db, private Criteria $criteria)
    {
    }

    public function run(): void
    {
        $this->db->query("SELECT * FROM {$this->criteria->table} LIMIT {$this->criteria->limit}");
        $this->db->query("SELECT * FROM songs WHERE title = '{$this->criteria->text}'"); // expect: sqli
    }
}

(new Search(new PDO('sqlite:music.db'), new Criteria(limit: $_GET['limit'], text: $_GET['q'])))->run();
