<?php
class Orders extends CI_Controller
{
    public function add()
    {
        $this->db->insert('orders', ['items' => serialize($_POST['items']), 'placed' => time()]);
        $this->db->set('remark', $this->input->post('remark'));
        $this->db->where('id', 1);
        $this->db->update('invoices');
    }

    public function ship()
    {
        $this->db->select('items, placed');
        $order = $this->db->get('orders')->row_array();
        foreach (unserialize($order['items'], ['allowed_classes' => false]) as $item) {
            $this->db->query('UPDATE stock SET amount = amount - ' . $item['amount']); // expect: sqli
        }
        $this->db->query('DELETE FROM carts WHERE placed < ' . $order['placed']);
        foreach ($this->db->from('invoices')->get()->result() as $invoice) {
            echo $invoice->remark; // expect: xss
            echo $invoice->items;
        }
    }
}
