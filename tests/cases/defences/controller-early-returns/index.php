<?php
class InvoiceController
{
    public function __construct(private PDO $db) {}

    public function show()
    {
        $number = $_GET['number'] ?? '';
        if (!preg_match('/\AINV-\d{6}\z/', $number)) {
            return http_response_code(404);
        }
        return $this->db->query("SELECT * FROM invoices WHERE number = '$number'");
    }

    public function cancel()
    {
        $number = $_POST['number'] ?? '';
        if (!preg_match('/\AINV-\d{6}\z/', $number)) {
            http_response_code(404);
        }
        return $this->db->exec("UPDATE invoices SET void = 1 WHERE number = '$number'"); // expect: sqli
    }
}

$controller = new InvoiceController(new PDO('sqlite:billing.db'));
$_SERVER['REQUEST_METHOD'] === 'POST' ? $controller->cancel() : $controller->show();
