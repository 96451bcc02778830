<?php
class Boat_model extends CI_Model {
    public function named($name) {
        return $this->db->query("SELECT * FROM boats WHERE name = '$name'")->result(); // expect: sqli
    }
}
class Crew_model extends CI_Model {
    public function named($name) {
        return $this->db->query("SELECT * FROM crew WHERE name = '$name'")->result();
    }
}
