<?php
require 'functions.php';
$clean = escape_deep($_POST);
list($subject, $body) = array($_POST['subject'], $_POST['body']);
tidy($subject);
tidy($body);
make_printable($body);
$row = '<tr><th>{label}</th><td>{content}</td></tr>';
?>
<form method="post" action="<?php echo $_SERVER['PHP_SELF']; /* expect: xss */ ?>">
<table>
<?php
echo fill($row, array('label' => 'Subject', 'content' => bbcode($subject))); // expect: xss
echo fill($row, array('label' => 'Message', 'content' => bbcode($body)));
echo fill($row, array('label' => 'Name', 'content' => $clean['name']));
echo fill($row, array('label' => 'Signature', 'content' => html_entity_decode($clean['signature']))); // expect: xss
?>
</table>
</form>
