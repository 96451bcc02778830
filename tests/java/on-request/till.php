<?php
$old = 'md5';
hash($old, 'receipt'); // flaw: weak-hash
hash('sha256', 'receipt');
openssl_encrypt('receipt', 'des-cbc', $key); // flaw: weak-cipher
openssl_encrypt('receipt', 'aes-256-gcm', $key);
mt_rand(); // flaw: weak-random
random_int(1, 6);

setcookie('drawer', 'open'); // flaw: insecure-cookie
setcookie('drawer', 'open', time() + 60, '/'); // flaw: insecure-cookie
setcookie('drawer', 'closed', 0, '/', '', true);
setcookie('drawer', 'closed', ['secure' => true]);

simplexml_load_string($_POST['order'], 'SimpleXMLElement', LIBXML_NOENT); // flaw: xxe
simplexml_load_string($_POST['order']);
$document = new DOMDocument();
$document->loadXML($_POST['order'], LIBXML_NOENT | LIBXML_DTDLOAD); // flaw: xxe
$document->loadXML($_POST['order'], LIBXML_NONET | LIBXML_NOBLANKS);

$_SESSION['till']['clerk'] = $_POST['clerk']; // flaw: trust-boundary
$_SESSION['till']['shift'] = (int) $_POST['shift'];

$upload = $_FILES['receipt'];
move_uploaded_file($upload['tmp_name'], 'receipts/' . basename($upload['name'])); // flaw: file-upload
move_uploaded_file($upload['tmp_name'], 'receipts/' . bin2hex(random_bytes(8)) . '.png');
move_uploaded_file($upload['tmp_name'], 'receipts/' . basename($upload['name']) . '.png');
$ending = pathinfo($upload['name'], PATHINFO_EXTENSION);
move_uploaded_file($upload['tmp_name'], "receipts/latest.$ending"); // flaw: file-upload
if (in_array($ending, ['png', 'pdf'], true)) {
    move_uploaded_file($upload['tmp_name'], "receipts/$_POST[number].$ending");
}
