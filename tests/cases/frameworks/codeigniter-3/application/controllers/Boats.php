<?php
class Boats extends CI_Controller {
    public function __construct() {
        parent::__construct();
        $this->load->model('Boat_model');
    }

    public function search() {
        $name = $this->input->get('name');
        $data['boats'] = $this->boat_model->named($name);
        $data['name'] = $name;
        $data['berth'] = $this->input->get('berth', TRUE);
        $this->load->view('boats/list', $data);
    }

    public function moor() {
        $berth = $this->input->post('berth', TRUE);
        $this->db->where('berth', $berth)->get('boats');
        $this->db->where(['berth' => $berth])->get('boats');
        $this->db->where("berth = '$berth'")->get('boats'); // expect: sqli
        $this->db->query('SELECT * FROM boats WHERE berth = ?', [$berth]);
        $this->db->query('SELECT * FROM boats WHERE berth = ' . $this->db->escape($berth));
        $this->output->set_content_type('application/json')->set_output(json_encode($_POST));
    }
}
