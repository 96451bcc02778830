<?php
namespace App\Controller;

use Doctrine\DBAL\Connection;
use Symfony\Bundle\FrameworkBundle\Controller\AbstractController;
use Symfony\Component\HttpFoundation\Response;
use Symfony\Component\Routing\Attribute\Route;
use Symfony\Component\Routing\Requirement\Requirement;
use Symfony\Component\Uid\Uuid;

class TrailController extends AbstractController
{
    public function __construct(private Connection $db) {}

    #[Route('/trail/{id}', requirements: ['id' => '\d+'])]
    public function trail(string $id): Response
    {
        return $this->json($this->db->fetchAssociative("SELECT * FROM trail WHERE id = $id"));
    }

    #[Route('/hut/{id}')]
    public function hut(string $id): Response
    {
        return $this->json($this->db->fetchAssociative("SELECT * FROM hut WHERE id = $id")); // expect: sqli
    }

    #[Route('/peak/{height<\d+>}/{range}')]
    public function peak(string $height, string $range): Response
    {
        $a = $this->db->fetchFirstColumn("SELECT name FROM peak WHERE height > $height");
        $b = $this->db->fetchFirstColumn("SELECT name FROM peak WHERE massif = '$range'"); // expect: sqli
        return $this->json([$a, $b]);
    }

    #[Route('/valley/{slug}', requirements: ['slug' => Requirement::ASCII_SLUG])]
    public function valley(string $slug): Response
    {
        return new Response("<h1>$slug</h1>");
    }

    #[Route('/walk/{token}/{title}')]
    public function walk(Uuid $token, string $title): Response
    {
        $this->db->executeStatement("UPDATE walk SET seen = 1 WHERE token = '$token'");
        return new Response("<h1>$title</h1>"); // expect: xss
    }
}
