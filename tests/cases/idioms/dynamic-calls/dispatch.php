<?php
class Actions
{
    public function show($id)
    {
        echo "<p>$id</p>"; // expect: xss
    }

    public function count($id)
    {
        echo '<p>' . strlen($id) . '</p>';
    }
}

$method = $_GET['action'] === 'show' ? 'show' : 'count';
(new Actions())->$method($_GET['id']);

$function = $_GET['function'];
$function('text'); // expect: codei
array_map($_GET['mapper'], ['text']); // expect: codei

$formats = ['upper' => 'strtoupper', 'escape' => 'htmlspecialchars'];
echo $formats['escape']($_GET['text']);
echo $formats['upper']($_GET['text']); // expect: xss
