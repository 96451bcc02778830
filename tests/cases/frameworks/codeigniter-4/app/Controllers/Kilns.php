<?php
namespace App\Controllers;

class Kilns extends \CodeIgniter\Controller {
    public function firings() {
        $glaze = $this->request->getGet('glaze');
        $db = \Config\Database::connect();
        $db->table('firings')->where('glaze', $glaze)->get();
        $db->query("SELECT * FROM firings WHERE glaze = '$glaze'"); // expect: sqli
        db_connect()->query('SELECT * FROM firings WHERE glaze = ?', [$glaze]);
        return view('kilns/firings', ['glaze' => $glaze]);
    }
}
