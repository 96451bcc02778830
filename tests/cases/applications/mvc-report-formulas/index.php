<?php
require __DIR__ . '/controllers.php';

$controller = new ReportController();
$action = ($_GET['do'] ?? 'scale') . 'Action';
if (method_exists($controller, $action)) {
    $controller->$action();
} else {
    http_response_code(404);
    echo "Unknown action $action"; // expect: xss
}
