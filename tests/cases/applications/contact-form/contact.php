<?php
$errors = [];
$old = ['name' => '', 'email' => '', 'topic' => 'general'];

function test_input($data)
{
    $data = trim($data);
    $data = stripslashes($data);
    $data = htmlspecialchars($data);
    return $data;
}

if ($_SERVER['REQUEST_METHOD'] == 'POST') {
    $old['name'] = test_input($_POST['name']);
    $old['email'] = $_POST['email'];
    if (!filter_var($old['email'], FILTER_VALIDATE_EMAIL)) {
        $errors['email'] = "'{$old['email']}' is not an address";
    }
    if (strlen($old['name']) < 2) {
        $errors['name'] = "'{$old['name']}' is too short";
    }
    if (!$errors) {
        mail('desk@shop.example', 'Contact', $_POST['message'], '', '-f' . $_POST['sender']); // expect: cmdi
        header('Location: thanks.php?name=' . $_POST['name']);
        exit;
    }
}
?>
<form method="post" action="<?php echo htmlspecialchars($_SERVER['PHP_SELF']); ?>">
    <input name="name" value="<?php echo $old['name']; ?>">
    <span><?php echo $errors['name'] ?? ''; ?></span>
    <span><?php echo $errors['email'] ?? ''; /* expect: xss */ ?></span>
    <select name="topic">
    <?php foreach (['general', 'billing'] as $topic) { ?>
        <option <?php if ($_POST['topic'] == $topic) echo 'selected'; ?>><?php echo $topic; ?></option>
    <?php } ?>
    </select>
    <textarea name="message"><?php echo @$_POST['message']; /* expect: xss */ ?></textarea>
</form>
