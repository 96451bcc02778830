<?php
$item = $_GET['item'];
?>
<button onclick="remove('<?= htmlspecialchars($item, ENT_QUOTES) /* expect: xss */ ?>')">Remove</button>
<button onclick="remove('<?= rawurlencode($item) ?>')">Remove</button>
<button onclick="remove(<?= (int) $item ?>)">Remove</button>
<button title="remove('<?= htmlspecialchars($item, ENT_QUOTES) ?>')">Remove</button>
