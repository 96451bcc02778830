<?php
class Signature
{
    public string $name = '' {
        set => htmlspecialchars($value);
    }

    public string $role = '' {
        set => ucfirst($value);
    }

    public string $line {
        get => $this->name . ', ' . $this->role;
    }
}

$signature = new Signature();
$signature->name = $_POST['name'];
$signature->role = $_POST['role'];

echo '<b>' . $signature->name . '</b>';
echo '<i>' . $signature->role . '</i>'; // expect: xss
echo '<p>' . $signature->line . '</p>'; // expect: xss
