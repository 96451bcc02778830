<?php
class Votes
{
    private $db;

    public function __construct()
    {
        global $wpdb;
        $this->db = $wpdb;
    }

    public function handle()
    {
        $poll = esc_sql($_POST['poll']);
        $like = '%' . $this->db->esc_like($_POST['voter']) . '%';

        $this->db->insert('votes', ['poll' => $_POST['poll']]);
        $this->db->get_var("SELECT COUNT(*) FROM votes WHERE poll = '$poll'");
        $this->db->get_var("SELECT COUNT(*) FROM votes WHERE poll = $poll"); // expect: sqli
        $this->db->get_col($this->db->prepare('SELECT id FROM votes WHERE voter LIKE %s', $like));
        $this->db->get_col("SELECT id FROM votes WHERE voter LIKE '" . wp_unslash($like) . "'"); // expect: sqli
        $this->db->query($this->db->prepare("DELETE FROM votes WHERE id = %d LIMIT {$_POST['n']}", 1)); // expect: sqli
    }
}

add_action('wp_ajax_vote', [new Votes(), 'handle']);
