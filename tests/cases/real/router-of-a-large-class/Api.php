<?php
class Api {
    public static function erase($input) {
        unlink('/srv/songs/' . $input['song']); // expect: path-traversal
    }

    public static function whoami($input) {
        echo json_encode(['name' => $_COOKIE['name']]);
    }

    public static function idle0($input) {}
    public static function idle1($input) {}
    public static function idle2($input) {}
    public static function idle3($input) {}
    public static function idle4($input) {}
    public static function idle5($input) {}
    public static function idle6($input) {}
    public static function idle7($input) {}
    public static function idle8($input) {}
    public static function idle9($input) {}
    public static function idle10($input) {}
    public static function idle11($input) {}
    public static function idle12($input) {}
    public static function idle13($input) {}
    public static function idle14($input) {}
    public static function idle15($input) {}
    public static function idle16($input) {}
    public static function idle17($input) {}
    public static function idle18($input) {}
    public static function idle19($input) {}
    public static function idle20($input) {}
    public static function idle21($input) {}
    public static function idle22($input) {}
    public static function idle23($input) {}
    public static function idle24($input) {}
    public static function idle25($input) {}
    public static function idle26($input) {}
    public static function idle27($input) {}
    public static function idle28($input) {}
    public static function idle29($input) {}
    public static function idle30($input) {}
    public static function idle31($input) {}
    public static function idle32($input) {}
    public static function idle33($input) {}
    public static function idle34($input) {}
    public static function idle35($input) {}
    public static function idle36($input) {}
    public static function idle37($input) {}
    public static function idle38($input) {}
    public static function idle39($input) {}
}
