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

$upload = $_FILES['receipt'];
move_uploaded_file($upload['tmp_name'], 'receipts/' . basename($upload['name'])); // flaw: file-upload
move_uploaded_file($upload['tmp_name'], 'receipts/' . bin2hex(random_bytes(8)) . '.png');
